package org.gham.charts.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gham.charts.figure.Block;
import org.gham.charts.figure.DataTable;
import org.gham.charts.figure.DisplayUnit;
import org.gham.charts.figure.Note;
import org.gham.charts.figure.Section;
import org.gham.charts.figure.Wording;
import org.gham.charts.neighbours.NeighbourTables;
import org.gham.charts.station.ResourceSection;
import org.gham.planning.PlanParameter;
import org.gham.planning.PlanParameters;
import org.gham.planning.WeatherFormat;
import org.gham.solar.fusion.Source;
import org.gham.solar.hours.HourlyWeather;
import org.gham.solar.offgrid.Battery;
import org.gham.solar.offgrid.BatterySizes;
import org.gham.solar.offgrid.Load;
import org.gham.solar.offgrid.OffGrid;
import org.gham.solar.offgrid.Supply;
import org.gham.solar.pv.PvArray;
import org.gham.solar.site.SiteDay;
import org.gham.solar.site.SiteHistory;
import org.gham.solar.site.UsedStation;

/** The sections of a site's page, in order. */
public final class PlanSections {

    private PlanSections() {}

    /** Throws {@link org.gham.solar.hours.ShortRecordException} if the site has no day. */
    public static List<Section> of(SiteHistory site, PlanForm form) {
        PlanParameters system = form.given();
        HourlyWeather weather = HourlyWeather.of(site, system.timeZone());
        PvArray array = PvArray.of(system.design(), weather);
        List<Section> sections = new ArrayList<>(List.of(YieldSection.of(array, weather)));
        if (system.hasLoad()) {
            Load load = system.load();
            Set<String> shown = new HashSet<>(weather.notes());
            Supply supply = Supply.of(array, weather);
            if (system.has(PlanParameter.BATTERY_KWH)) {
                Battery battery = system.battery();
                OffGrid offGrid = OffGrid.of(supply, battery, load);
                sections.add(OffGridSection.of(offGrid, battery, load, unshown(offGrid.notes(), shown)));
            }
            BatterySizes sizes =
                    BatterySizes.of(supply, List.of(), system.batteryKind(), load, system.unservedPercent());
            sections.add(SizesSection.of(sizes, load, system.unservedPercent(), unshown(sizes.notes(), shown)));
        }
        sections.add(InputsSection.of(system, array, weather));
        sections.add(ResourceSection.of(site.place(), site.resource(), support(site), false));
        if (!site.stations().isEmpty()) {
            sections.add(stations(site.stations()));
        }
        if (site.resource().year() != null) {
            sections.add(files(form));
        }
        return sections;
    }

    private static List<Block> unshown(List<String> notes, Set<String> shown) {
        List<Block> blocks = notes.stream()
                .filter(note -> !shown.contains(note))
                .<Block>map(Note::new)
                .toList();
        shown.addAll(notes);
        return blocks;
    }

    private static String support(SiteHistory site) {
        if (site.station() == null) {
            return "The figures draw on " + Wording.count(site.stations().size(), "station") + ", listed below.";
        }
        return String.format(
                Locale.ENGLISH,
                "The station measured its radiation on %,d of %,d days.",
                site.days().stream().filter(SiteDay::measured).count(),
                site.days().size());
    }

    private static Section stations(List<UsedStation> stations) {
        DataTable table = DataTable.of(stations.stream()
                        .sorted(Comparator.comparingDouble(UsedStation::weight).reversed())
                        .toList())
                .link("Station", UsedStation::name, station -> "stations/" + station.id())
                .number("Weight", DisplayUnit.PERCENT, station -> 100 * station.weight())
                .number("Distance", DisplayUnit.of("km", 0), UsedStation::distance)
                .number("Higher by", DisplayUnit.of("m", 0), UsedStation::rise)
                .words("Pyranometer", station -> station.sources().contains(Source.MEASURED) ? "Yes" : "No")
                .build("weights", "Weights", NeighbourTables.WEIGHT_KEY, DataTable.Style.OPEN);
        return new Section(
                "sources",
                "Stations",
                "The place's days are estimated from these stations. The error grows with distance and with the"
                        + " difference in height.",
                List.of(table));
    }

    private static Section files(PlanForm form) {
        Map<WeatherFormat, String> readers = Map.of(
                WeatherFormat.EPW, "EnergyPlus, pvlib and other programs that read EPW",
                WeatherFormat.SAM, "NREL's System Advisor Model",
                WeatherFormat.CSV, "A spreadsheet");
        DataTable table = DataTable.of(List.of(WeatherFormat.values()))
                .link("File", WeatherFormat::name, file -> form.route("typical-year", Map.of("format", file.key())))
                .sentence("For", readers::get)
                .build("weather-files", "A typical year", "", DataTable.Style.OPEN);
        return new Section(
                "files",
                "Weather files",
                "Twelve real months of this site, each the most typical of its kind. The hours are modelled, and have"
                        + " an open horizon.",
                List.of(table));
    }
}
