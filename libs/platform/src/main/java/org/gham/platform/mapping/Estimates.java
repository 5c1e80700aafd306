package org.gham.platform.mapping;

import org.gham.avro.EstimateValue;
import org.gham.avro.OriginValue;
import org.gham.solar.calibration.Origin;
import org.gham.solar.estimate.Estimate;

/** Maps estimates. Once read, an estimate's models are in no particular order. */
public final class Estimates {

    private Estimates() {}

    public static Estimate read(EstimateValue value) {
        OriginValue origin = value.getOrigin();
        return new Estimate(
                value.getDate(),
                value.getExtraterrestrial(),
                value.getMeasured(),
                value.getSuspect(),
                value.getModel(),
                origin == null ? null : Origin.valueOf(origin.name()),
                value.getGsr(),
                value.getLow(),
                value.getHigh(),
                value.getModels(),
                value.getReference(),
                value.getCalibration(),
                value.getInSample(),
                value.getProvisional());
    }

    public static EstimateValue write(String station, Estimate day) {
        Origin origin = day.origin();
        return new EstimateValue(
                station,
                day.date(),
                day.extraterrestrial(),
                day.measured(),
                day.suspect(),
                day.model(),
                origin == null ? null : OriginValue.valueOf(origin.name()),
                day.gsr(),
                day.low(),
                day.high(),
                day.models(),
                day.reference(),
                day.calibration(),
                day.inSample(),
                day.provisional());
    }
}
