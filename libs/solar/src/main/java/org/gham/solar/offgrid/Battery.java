package org.gham.solar.offgrid;

/**
 * A store of energy that neither ages nor limits the current.
 *
 * @param kwh its rated capacity
 * @param cutoff the percentage of that at which the load is switched off
 * @param efficiency the percentage of the energy put in that comes out again
 */
public record Battery(double kwh, double cutoff, double efficiency) {

    double usableKwh() {
        return kwh * (1 - cutoff / 100);
    }

    public Battery withKwh(double capacity) {
        return new Battery(capacity, cutoff, efficiency);
    }

    /** What a surplus adds to the charge, or a deficit takes from it, if the battery has room or energy enough. */
    double stored(double surplus) {
        return surplus > 0 ? surplus * efficiency / 100 : surplus;
    }

    /**
     * The usable charge that a record starts with: what the same record leaves at its end. A full battery at the start
     * would be energy for nothing, which would favour large batteries on short records.
     *
     * @param changes what each step adds or takes, as {@link #stored} gives it
     */
    double startingCharge(double[] changes) {
        double usable = usableKwh();
        double total = 0;
        for (double change : changes) {
            total += change;
        }
        // Repeated, a record that gains energy fills the battery at some time, and one that loses energy empties it.
        double charge = total > 0 ? usable : 0;
        for (double change : changes) {
            charge = within(charge + change, usable);
        }
        return charge;
    }

    /** The kWh that the load lacks over a record, each step's times its weight. */
    double unserved(double[] changes, double[] weights) {
        double usable = usableKwh();
        double charge = startingCharge(changes);
        double unserved = 0;
        for (int step = 0; step < changes.length; step++) {
            double level = charge + changes[step];
            unserved -= level < 0 ? weights[step] * level : 0;
            charge = within(level, usable);
        }
        return unserved;
    }

    static double within(double level, double usable) {
        return level < 0 ? 0 : level > usable ? usable : level;
    }
}
