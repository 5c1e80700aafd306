package org.gham.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class LauncherTest {

    @TempDir
    private Path javaHome;

    @Test
    void aMissingJdkGetsOneLine() throws Exception {
        assertThat(launch().lines()).singleElement().asString().contains("no Java found", "17 or later");
    }

    @Test
    void anOldJdkGetsOneLine() throws Exception {
        Path java = Files.createDirectory(javaHome.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();

        assertThat(launch().lines()).singleElement().asString().contains("older than Java 17");
    }

    private String launch() throws IOException, InterruptedException {
        ProcessBuilder launcher =
                new ProcessBuilder(System.getProperty("gham.root") + "/gham", "--help").redirectErrorStream(true);
        launcher.environment().put("JAVA_HOME", javaHome.toString());
        Process process = launcher.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).isEqualTo(1);
        return output;
    }
}
