package org.gham.platform.mapping;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Map;
import java.util.TreeMap;
import org.gham.avro.DateRangeValue;
import org.gham.avro.OverviewValue;
import org.gham.avro.ReasonValue;
import org.gham.avro.SharingValue;
import org.gham.avro.StationValue;
import org.gham.solar.calibration.Reason;
import org.gham.solar.model.Models;
import org.gham.solar.resource.Overview;
import org.gham.solar.station.Place;
import org.gham.solar.station.Settings;
import org.gham.solar.station.Sharing;
import org.gham.solar.station.Station;
import org.jspecify.annotations.Nullable;

/** Maps stations and their overviews. */
public final class Stations {

    private Stations() {}

    /** Throws an IllegalArgumentException that names any impossible value. Ignores unknown models. */
    public static Station read(StationValue value) {
        DateRangeValue pinned = value.getCalibrationPeriod();
        Map<String, Map<String, Double>> coefficients = new TreeMap<>(value.getCoefficients());
        coefficients.keySet().removeIf(model -> !isKnownModel(model));
        Models.check(coefficients);
        return new Station(
                value.getId(),
                value.getName(),
                new Place(value.getLatitude(), value.getLongitude(), value.getElevation()),
                new Settings(
                        pinned == null ? null : Periods.read(pinned),
                        coefficients,
                        value.getDonor(),
                        value.getExcluded().stream().map(Periods::read).toList(),
                        value.getTrusted().stream().map(Periods::read).toList(),
                        zone(value.getTimeZone()),
                        value.getSimulated(),
                        sharing(value.getSharing())));
    }

    /** A later release may write models that this one lacks. */
    static boolean isKnownModel(String name) {
        return Models.ALL.stream().anyMatch(model -> model.name().equals(name));
    }

    /** A choice that only a later release knows counts as opting out. */
    static Sharing sharing(SharingValue value) {
        return value == SharingValue.UNKNOWN ? Sharing.NONE : Sharing.valueOf(value.name());
    }

    public static Overview readOverview(OverviewValue value) {
        ReasonValue reason = value.getReason();
        return new Overview(
                read(value.getStation()),
                Periods.between(value.getFirstDay(), value.getLastDay()),
                value.getDailyKwh(),
                reason == null || reason == ReasonValue.UNKNOWN ? null : Reason.valueOf(reason.name()),
                value.getRmse(),
                value.getOpenAlerts());
    }

    public static @Nullable ZoneId zone(@Nullable String name) {
        try {
            return name == null ? null : ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("'" + name + "' is not a time zone such as Asia/Kathmandu or +05:45", e);
        }
    }
}
