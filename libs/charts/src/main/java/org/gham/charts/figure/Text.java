package org.gham.charts.figure;

/** Words or a number, in the two forms that the switch between MJ and kWh chooses from. */
public record Text(String mj, String kwh) {

    public static final Text EMPTY = of("");

    public static Text of(String words) {
        return new Text(words, words);
    }

    public Text plus(Text more) {
        return new Text(mj + more.mj, kwh + more.kwh);
    }

    public Text plus(String words) {
        return plus(of(words));
    }

    public boolean switches() {
        return !mj.equals(kwh);
    }
}
