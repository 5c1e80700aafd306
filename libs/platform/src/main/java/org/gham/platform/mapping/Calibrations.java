package org.gham.platform.mapping;

import static org.gham.platform.mapping.ValueMapper.VALUES;

import java.util.Comparator;
import java.util.List;
import org.gham.avro.CalibrationValue;
import org.gham.avro.OriginValue;
import org.gham.avro.ReasonValue;
import org.gham.platform.streams.StationView;
import org.gham.schemas.Topics;
import org.gham.solar.calibration.Calibration;
import org.gham.solar.calibration.Origin;
import org.gham.solar.calibration.Reason;
import org.jspecify.annotations.Nullable;

/** Reads calibrations. */
public final class Calibrations {

    private Calibrations() {}

    /** The station's stored calibrations, the base first. */
    public static List<Calibration> chain(StationView station) {
        return station.all(Topics.CALIBRATIONS, Calibrations::read).stream()
                .sorted(Comparator.comparing(Calibration::validFrom, Comparator.nullsFirst(Comparator.naturalOrder())))
                .toList();
    }

    /** False if only a later release knows its reason. */
    public static boolean isKnown(CalibrationValue value) {
        return value.getReason() != ReasonValue.UNKNOWN;
    }

    /** Null if only a later release knows it. */
    static @Nullable Origin origin(OriginValue value) {
        return value == OriginValue.UNKNOWN ? null : Origin.valueOf(value.name());
    }

    /** Leaves out the models whose name or origin only a later release knows. */
    public static Calibration read(CalibrationValue value) {
        return new Calibration(
                value.getId(),
                Reason.valueOf(value.getReason().name()),
                value.getValidFrom(),
                Periods.between(value.getTrainedFrom(), value.getTrainedTo()),
                value.getDonor(),
                value.getModels().stream()
                        .filter(model -> Stations.isKnownModel(model.getModel()) && origin(model.getOrigin()) != null)
                        .map(VALUES::model)
                        .toList(),
                value.getNotes());
    }
}
