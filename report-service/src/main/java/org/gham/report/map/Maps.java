package org.gham.report.map;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gham.avro.StationOfferValue;
import org.gham.charts.Pages;
import org.gham.charts.map.BoundaryScript;
import org.gham.charts.map.MapView;
import org.gham.report.state.SharedStations;
import org.gham.solar.fusion.StationNetwork;
import org.gham.solar.station.Place;
import org.gham.terrain.Extent;
import org.gham.terrain.Geography;
import org.gham.terrain.MapLayer;
import org.gham.terrain.RadiationMap;
import org.jspecify.annotations.Nullable;

/** Makes maps from what the stations share, as a place is answered. */
@Singleton
public final class Maps {

    private record Request(List<StationOfferValue> stations, boolean simulated, Extent extent) {}

    private final SharedStations shared;
    private final Geography geography;
    private final @Nullable BoundaryScript boundary;
    private Map<Request, RadiationMap> last = Map.of();

    Maps(SharedStations shared, Geography geography) {
        this.shared = shared;
        this.geography = geography;
        boundary = BoundaryScript.of(geography);
    }

    /** The operator's elevation grid and boundary. The service does not start on a faulty file. */
    @Produces
    @Singleton
    @Startup
    static Geography geography(
            @ConfigProperty(name = "gham.map.elevation") Optional<Path> elevation,
            @ConfigProperty(name = "gham.map.boundary") Optional<Path> boundary) {
        return Geography.read(elevation.orElse(null), boundary.orElse(null));
    }

    /** The map's page. */
    public String page(MapParameters parameters) {
        MapLayer layer = parameters.layer();
        return Pages.map(view(parameters).orElse(null), layer);
    }

    /** Empty while the whole network's map would be blank. */
    Optional<MapView> view(MapParameters parameters) {
        Extent chosen = parameters.extent();

        SharedStations.Snapshot now = shared.current();
        boolean simulated = now.simulated(parameters.simulated());
        List<Place> stations = RadiationMap.stations(simulated, now.network());
        if (stations.isEmpty()) {
            return Optional.empty();
        }
        RadiationMap map = map(
                new Request(now.state(), simulated, chosen == null ? geography.extent(stations) : chosen),
                now.network());
        boolean blank = chosen == null && IntStream.range(0, map.grid().cells()).allMatch(map::isBlank);
        return blank ? Optional.empty() : Optional.of(new MapView(map, stations, simulated, chosen, boundary));
    }

    /** One at a time, so that maps never take more than one processor. The last is kept for its other months. */
    private synchronized RadiationMap map(Request request, StationNetwork network) {
        RadiationMap map = Objects.requireNonNullElseGet(
                last.get(request), () -> geography.map(request.extent, request.simulated, network));
        last = Map.of(request, map);
        return map;
    }
}
