package org.gham.report.state;

import static org.gham.platform.mapping.EstimateCodec.ESTIMATED_DAYS;
import static org.gham.platform.mapping.ObservationCodec.OBSERVED_DAYS;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.KeyQueryMetadata;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.state.HostInfo;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gham.charts.station.History;
import org.gham.platform.http.ProblemException;
import org.gham.platform.http.RequestForwarder;
import org.gham.platform.kafka.Codecs;
import org.gham.platform.mapping.Alerts;
import org.gham.platform.mapping.Calibrations;
import org.gham.platform.mapping.Stations;
import org.gham.platform.streams.StationTopology;
import org.gham.platform.streams.StationView;
import org.gham.schemas.Topics;
import org.gham.solar.station.StationId;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Opens a station's results. If another replica holds them, the request is forwarded to it. */
@Singleton
public final class StationViews {

    /** Its message is the host and port of the replica that has the station. */
    static final class RemoteStationException extends RuntimeException {
        private static final long serialVersionUID = 1;

        RemoteStationException(HostInfo replica) {
            super(replica.host() + ":" + replica.port(), null, false, false);
        }
    }

    private final RequestForwarder forwarder;
    private final KafkaStreams streams;
    private final Codecs codecs;
    private final HostInfo self;

    StationViews(
            RequestForwarder forwarder,
            KafkaStreams streams,
            Codecs codecs,
            @ConfigProperty(name = "quarkus.kafka-streams.application-server") String self) {
        this.forwarder = forwarder;
        this.streams = streams;
        this.codecs = codecs;
        this.self = HostInfo.buildFromEndpoint(self);
    }

    /** Ends the request with a 404 if there is no such station, or a 503 while it is not known who holds it. */
    public StationView open(String id) {

        KeyQueryMetadata where = locate(id);
        if (!where.activeHost().equals(self)) {
            throw new RemoteStationException(where.activeHost());
        }
        var query = StoreQueryParameters.fromNameAndType(
                StationTopology.STORE, QueryableStoreTypes.<String, byte[]>keyValueStore());
        var store = streams.store(query.withPartition(where.partition()));
        if (!StationTopology.isComplete(store)) {
            throw ProblemException.unavailable("the station's results are being rebuilt from the topics");
        }
        StationView station = new StationView(id, store, codecs);
        if (station.one(Topics.STATIONS).isEmpty()) {
            throw ProblemException.unknownStation(id);
        }
        return station;
    }

    private KeyQueryMetadata locate(String id) {
        if (!StationId.isValid(id)) {
            throw ProblemException.unknownStation(id);
        }
        requireRunning();
        KeyQueryMetadata where = streams.queryMetadataForKey(StationTopology.STORE, id, new StringSerializer());
        if (where == null || where.activeHost().equals(HostInfo.unavailable())) {
            throw ProblemException.unavailable("the station is moving between replicas");
        }
        return where;
    }

    /** All that is stored of a station. Ends the request as {@link #open} does. */
    public History history(String id) {
        StationView view = open(id);
        return new History(
                view.one(Topics.STATIONS).map(Stations::read).orElseThrow(() -> ProblemException.unknownStation(id)),
                view.all(OBSERVED_DAYS),
                view.all(ESTIMATED_DAYS),
                Calibrations.chain(view),
                Alerts.raised(view));
    }

    /** Ends the request with a 503 during a start, a rebalance or a restore. */
    public void requireRunning() {
        if (streams.state() != KafkaStreams.State.RUNNING) {
            throw ProblemException.unavailable("the report service is starting or rebalancing");
        }
    }

    @ServerExceptionMapper
    Response forward(RemoteStationException remote, HttpServerRequest request) throws InterruptedException {
        return forwarder.get("http://" + remote.getMessage(), request);
    }
}
