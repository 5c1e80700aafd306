package org.gham.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gham.charts.Pages;
import org.gham.charts.network.NetworkStudy;
import org.gham.solar.estimate.Estimate;
import org.gham.solar.summary.PeriodKind;
import org.jspecify.annotations.Nullable;

/** A study of a station or of a network, in each form that the command can give. */
interface StudyOutput {

    /** What the reader should know before relying on it. */
    List<String> notes();

    /** The tables, without the notes. */
    void text(PrintWriter out);

    void json(PrintWriter out) throws IOException;

    void csv(PrintWriter out) throws IOException;

    String html();

    /** Of one station, with the time zone that a station list gives it. */
    record OfStation(
            StationStudy study,
            boolean dhmSeasons,
            @Nullable ZoneId zone) implements StudyOutput {

        @Override
        public List<String> notes() {
            return Notes.of(study);
        }

        @Override
        public void text(PrintWriter out) {
            new StudyText(study, study.study(), dhmSeasons ? PeriodKind.DHM_SEASON : PeriodKind.SEASON, out).print();
        }

        @Override
        public void json(PrintWriter out) throws IOException {
            StudyJson.write(study, out);
        }

        @Override
        public void csv(PrintWriter out) throws IOException {
            DailyCsv.write(Map.of("", study.estimates()), false, out);
        }

        @Override
        public String html() {
            return Pages.study(study.study(), study.estimates(), notes(), dhmSeasons);
        }
    }

    /** Of several stations. */
    record OfNetwork(NetworkStudy study, List<String> notes) implements StudyOutput {

        @Override
        public void text(PrintWriter out) {
            new NetworkText(study, out).print();
        }

        @Override
        public void json(PrintWriter out) throws IOException {
            StudyJson.write(study, notes, out);
        }

        @Override
        public void csv(PrintWriter out) throws IOException {
            Map<String, List<Estimate>> days = new TreeMap<>();
            study.histories().forEach((id, history) -> days.put(id, history.estimates()));
            DailyCsv.write(days, true, out);
        }

        @Override
        public String html() {
            return Pages.study(study, notes);
        }
    }
}
