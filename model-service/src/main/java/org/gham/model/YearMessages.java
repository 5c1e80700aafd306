package org.gham.model;

import java.nio.ByteBuffer;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gham.avro.LoanValue;
import org.gham.platform.streams.Change;
import org.gham.solar.fusion.StationMonth;
import org.gham.solar.station.DateRange;
import org.jspecify.annotations.Nullable;

/** The records of {@code gham.loans} that carry a year of a station's months. */
final class YearMessages {

    private static final int MONTHS = 12;

    /** A month with no source. */
    private static final ByteBuffer ABSENT = ByteBuffer.allocate(1);

    private YearMessages() {}

    /** One for each year that has any of the months, addressed to the station itself. */
    static Collection<LoanValue> of(String station, List<StationMonth> months) {
        Map<Integer, LoanValue> years = new TreeMap<>();
        for (StationMonth month : months) {
            years.computeIfAbsent(
                            month.month().getYear(),
                            year -> message(
                                    station, station, year, new ArrayList<>(Collections.nCopies(MONTHS, ABSENT))))
                    .getClearness()
                    .set(month.month().getMonthValue() - 1, ByteBuffer.wrap(month.bytes()));
        }
        return years.values();
    }

    static LoanValue addressed(String to, LoanValue own) {
        return message(to, own.getFrom(), own.getYear(), own.getClearness());
    }

    private static LoanValue message(String to, String from, @Nullable Integer year, List<ByteBuffer> clearness) {
        LoanValue message = Messages.empty(to, from);
        message.setYear(year);
        message.setClearness(clearness);
        return message;
    }

    /** Those that have a value, in order. */
    static List<StationMonth> months(LoanValue message) {
        return Stream.of(Month.values())
                .flatMap(month -> month(message, month).stream())
                .toList();
    }

    static Optional<StationMonth> month(LoanValue message, Month month) {
        ByteBuffer clearness = clearness(message, month);
        if (clearness.equals(ABSENT)) {
            return Optional.empty();
        }
        byte[] bytes = new byte[clearness.remaining()];
        clearness.duplicate().get(bytes);
        return Optional.of(StationMonth.of(YearMonth.of(year(message), month), bytes));
    }

    /** From the first month that differs to the last. So a new day has its month estimated again, and not its year. */
    static Optional<DateRange> difference(Change<LoanValue> change) {
        int year = year(change.either());
        return Stream.of(Month.values())
                .filter(month -> !clearness(change.before(), month).equals(clearness(change.now(), month)))
                .map(month -> DateRange.of(YearMonth.of(year, month)))
                .reduce(DateRange::span);
    }

    /** Throws an IllegalArgumentException at a record that cannot be read. */
    static void check(LoanValue message) {
        int year = year(message);
        if (year < DateRange.ALL.from().getYear() || year > DateRange.ALL.to().getYear()) {
            throw new IllegalArgumentException("the year " + year + " is outside " + DateRange.ALL);
        }
        if (message.getClearness().size() != MONTHS) {
            throw new IllegalArgumentException(
                    "the year has " + message.getClearness().size() + " months");
        }
        months(message);
    }

    private static int year(LoanValue message) {
        return Objects.requireNonNull(message.getYear());
    }

    private static ByteBuffer clearness(@Nullable LoanValue message, Month month) {
        return message == null ? ABSENT : message.getClearness().get(month.getValue() - 1);
    }
}
