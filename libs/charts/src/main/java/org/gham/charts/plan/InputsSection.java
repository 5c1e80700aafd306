package org.gham.charts.plan;

import static org.gham.planning.PlanParameters.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gham.charts.figure.DataTable;
import org.gham.charts.figure.Section;
import org.gham.charts.figure.Wording;
import org.gham.planning.PlanParameter;
import org.gham.planning.PlanParameters;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.offgrid.Battery;
import org.gham.solar.offgrid.Load;
import org.gham.solar.pv.PvArray;
import org.gham.solar.pv.PvDesign;

/** All that the answers assume, given or not. A printed page has this in place of the form. */
final class InputsSection {

    private InputsSection() {}

    static Section of(PlanParameters system, PvArray array, HourlyWeather weather) {
        PvDesign design = array.design();
        List<Double> horizon = design.horizon().heights();
        List<Map.Entry<String, String>> rows = new ArrayList<>();
        rows.add(Map.entry(
                "Array",
                plain(design.kwp()) + " kWp on an open rack, tilted " + plain(array.tilt()) + "° and facing "
                        + plain(array.azimuth()) + "° from north"));
        rows.add(Map.entry(
                "Losses",
                plain(design.losses()) + " %, besides the inverter's 4 %. Power changes by "
                        + plain(design.temperatureCoefficient()) + " % for each °C"));
        rows.add(Map.entry("Horizon", horizon.isEmpty() ? "Open" : "Degrees, clockwise from north: " + list(horizon)));
        rows.add(Map.entry("Ground", "Reflects " + plain(design.albedo()) + " of the light"));
        if (system.hasLoad()) {
            Load load = system.load();
            boolean even = load.profile().stream().distinct().count() == 1;
            rows.add(Map.entry(
                    "Load",
                    plain(load.dailyKwh()) + " kWh a day, "
                            + (even ? "even over its hours" : "by hour from midnight as " + list(load.profile()))));
            Battery kind = system.batteryKind();
            rows.add(Map.entry(
                    "Battery",
                    (system.has(PlanParameter.BATTERY_KWH)
                                    ? plain(system.battery().kwh()) + " kWh, cut"
                                    : "Cut") + " off at "
                            + plain(kind.cutoff()) + " %, and "
                            + plain(kind.efficiency()) + " % efficient"));
        }
        String offset =
                weather.clock().getTotalSeconds() == 0 ? "" : weather.clock().getId();
        rows.add(Map.entry(
                "Record",
                Wording.count(weather.days().size(), "day") + " from " + Wording.dates(weather.period())
                        + ", with hours in UTC" + offset));
        DataTable table = DataTable.of(rows)
                .words("Part", Map.Entry::getKey)
                .sentence("As used", Map.Entry::getValue)
                .build("inputs-table", "The system", "", DataTable.Style.OPEN);
        return new Section(
                "inputs",
                "Inputs",
                "The figures allow for no snow on the modules, no shade from trees or buildings, and no ageing.",
                List.of(table));
    }

    private static String list(List<Double> numbers) {
        return numbers.stream().map(PlanParameters::plain).collect(Collectors.joining(", "));
    }
}
