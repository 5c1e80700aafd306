package org.gham.solar.model;

import java.util.List;

/** A fitted model, with what its user should know: a coefficient on its bound, a term left out. */
public record Fit(Model model, List<String> notes) {

    public Fit {
        notes = List.copyOf(notes);
    }
}
