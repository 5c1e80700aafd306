package org.gham.cli.up;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedClassesTest {

    private static final String SAVE = "-XX:ArchiveClassesAtExit=";

    @TempDir
    private Path folder;

    @Test
    void theNextStartUsesWhatACleanStopSaved() throws IOException {
        SharedClasses classes = saved();

        classes.finish(true);

        assertThat(folder.toFile().list()).containsExactly("model.jsa");
        assertThat(classes.javaOptions())
                .contains("-XX:SharedArchiveFile=" + folder.resolve("model.jsa"))
                .noneMatch(option -> option.startsWith(SAVE));
    }

    @Test
    void whatAKilledProcessLeftIsNeverUsed() throws IOException {
        SharedClasses classes = saved();

        classes.finish(false);

        assertThat(folder).isEmptyDirectory();
        assertThat(classes.javaOptions()).anyMatch(option -> option.startsWith(SAVE));
    }

    @Test
    void withNoFolderNothingIsShared() {
        assertThat(new SharedClasses(null).javaOptions()).isEmpty();
    }

    /** Writes the file that the JVM would. */
    private SharedClasses saved() throws IOException {
        SharedClasses classes = new SharedClasses(folder.resolve("model.jsa"));
        for (String option : classes.javaOptions()) {
            if (option.startsWith(SAVE)) {
                Files.writeString(Path.of(option.substring(SAVE.length())), "classes");
            }
        }
        assertThat(folder).isNotEmptyDirectory();
        return classes;
    }
}
