package org.gham.charts.figure;

import java.util.List;

/** A headed part of a page. Its id is its anchor. */
public record Section(String id, String title, String lead, List<Block> blocks) {

    public Section {
        blocks = List.copyOf(blocks);
    }
}
