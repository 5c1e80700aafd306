package org.gham.charts.figure;

/** A remark that stands by itself, most often on why something is not shown. */
public record Note(String words) implements Block {

    @Override
    public String template() {
        return "note";
    }
}
