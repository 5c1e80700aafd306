package org.gham.charts.figure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.gham.solar.summary.Summary;
import org.jspecify.annotations.Nullable;

/**
 * What a number is measured in, and how many decimals it deserves. Energy is always given in MJ.
 *
 * @param symbol differs between its two forms only for energy
 */
public record Unit(Text symbol, int decimals) {

    public static final Unit DAILY = new Unit(new Text("MJ/m²/day", "kWh/m²/day"), 2);
    public static final Unit TOTAL = new Unit(new Text("MJ/m²", "kWh/m²"), 0);
    public static final Unit CELSIUS = of("°C", 1);
    public static final Unit PERCENT = of("%", 1);
    public static final Unit WHOLE_PERCENT = of("%", 0);
    public static final Unit MILLIMETRES = of("mm", 0);
    public static final Unit SPEED = of("m/s", 2);
    public static final Unit DEGREES = of("°", 0);
    public static final Unit RATIO = of("", 3);
    public static final Unit COUNT = of("", 0);

    public static Unit of(String symbol, int decimals) {
        return new Unit(Text.of(symbol), decimals);
    }

    /** The bare number, as a spreadsheet reads it; empty for null. */
    public Text number(@Nullable Number value) {
        if (value == null) {
            return Text.EMPTY;
        }
        double mj = value.doubleValue();
        return symbol.switches() ? new Text(digits(mj), digits(mj / Summary.MJ_PER_KWH)) : Text.of(digits(mj));
    }

    /** The number and its symbol, which no line break parts. */
    public Text amount(double value) {
        return number(value).plus("\u00a0").plus(symbol);
    }

    private String digits(double value) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
