package org.gham.cli.pool;

import org.gham.solar.trial.NetworkTrial;
import org.gham.solar.trial.NetworkTrial.Case;
import org.gham.solar.trial.TrialSite;

/** The tables of docs/accuracy.md that {@link NetworkTrial} scores. */
enum TrialTable {
    STATIONS,
    PLACES,
    FEW,
    SATELLITE,
    BATTERIES;

    TrialRows rows() {
        TrialRows rows = new TrialRows();
        return switch (this) {
            case STATIONS ->
                rows.of(Case.PYRANOMETERS, "")
                        .count("Stations scored")
                        .median("RMSE, MJ/m²/day", TrialSite::rmse, 2)
                        .median("Over Hargreaves", TrialSite::overHargreaves, 3)
                        .median("Over inverse squared distance", TrialSite::overInverseDistance, 3)
                        .median("Over BLEND alone", TrialSite::overAlone, 3)
                        .percent("Stations a tenth worse than alone, %", site -> site.overAlone() > 1.1 ? 1 : 0)
                        .median("In interval, %", site -> 100 * site.coverage(), 0)
                        .error("Yearly totals: error, %", TrialSite::yearError)
                        .error("Yearly totals: stated error, %", TrialSite::statedError)
                        .of(Case.ONE_LOW, "Nearest pyranometer 30 % low: ")
                        .median("over BLEND alone", TrialSite::overAlone, 3)
                        .error("yearly totals, %", TrialSite::yearError)
                        .of(Case.BEFORE, "Years before any pyranometer: ")
                        .median("over BLEND alone", TrialSite::overAlone, 3)
                        .of(Case.SUNSHINE, "Sunshine recorders, no pyranometers: ")
                        .median("over BLEND alone", TrialSite::overAlone, 3)
                        .of(Case.THERMOMETERS, "Neither of them: ")
                        .median("over BLEND alone", TrialSite::overAlone, 3)
                        .of(Case.GAP, "After a station's own pyranometer: ")
                        .median("over calibrated BLEND", TrialSite::overAlone, 3)
                        .of(Case.FITTED, "No neighbour, fitted on the earlier years: ")
                        .error("yearly totals, %", TrialSite::yearError)
                        .of(Case.FITTED_BRIEFLY, "No neighbour, fitted on 100 days: ")
                        .error("yearly totals, %", TrialSite::yearError);
            case PLACES ->
                rows.of(Case.PLACE, "")
                        .count("Places answered")
                        .median("Nearest station, km", TrialSite::nearest, 0)
                        .median("RMSE, MJ/m²/day", TrialSite::rmse, 2)
                        .median("Over inverse squared distance", TrialSite::overInverseDistance, 3)
                        .median("In interval, %", site -> 100 * site.coverage(), 0)
                        .median("Mean temperature: RMSE, °C", TrialSite::temperatureError, 1)
                        .percent("Calendar months within the map's margin, %", TrialSite::monthsWithinMargin)
                        .margin(Case.PLACE, "Total: ")
                        .map("Map against the place: typical, and worst, %");
            case FEW ->
                rows.of(Case.ONE_PYRANOMETER, "")
                        .count("Draws answered")
                        .margin(Case.ONE_PYRANOMETER, "One pyranometer: ")
                        .margin(Case.ONE_AND_UNLIKE, "And the two most unlike in height: ")
                        .margin(Case.THREE_PYRANOMETERS, "Three pyranometers: ")
                        .margin(Case.THREE_THERMOMETERS, "Three stations with none: ");
            case SATELLITE ->
                rows.of(Case.PLACE_BY_SATELLITE, "")
                        .count("Sites with a satellite")
                        .of(Case.SATELLITE, "Station with neighbours: ")
                        .median("over the satellite", TrialSite::overSatellite, 3)
                        .of(Case.SATELLITE_ALONE, "Station alone: ")
                        .median("over the satellite", TrialSite::overSatellite, 3)
                        .of(Case.PLACE_WITH_SATELLITE, "Place with stations: ")
                        .median("over the satellite", TrialSite::overSatellite, 3)
                        .margin(Case.PLACE_BY_SATELLITE, "Place alone: ")
                        .median("over the satellite", TrialSite::overSatellite, 3)
                        .margin(Case.ONE_AND_SATELLITE, "Place with one pyranometer: ");
            case BATTERIES ->
                rows.batteries(Case.ALONE, "Alone: ")
                        .batteries(Case.PYRANOMETERS, "With neighbours: ")
                        .batteries(Case.PLACE, "As a place: ");
        };
    }
}
