package org.gham.solar.fusion;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the stations' years are looked up. */
@FunctionalInterface
public interface StationYears {

    /** Null if the station has no value in that year. */
    @Nullable
    StationYear get(String station, int year);

    /** These years, by station. */
    static StationYears of(Map<String, List<StationYear>> stations) {
        return (station, year) -> stations.getOrDefault(station, List.of()).stream()
                .filter(one -> one.year() == year)
                .findFirst()
                .orElse(null);
    }
}
