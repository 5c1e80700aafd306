package org.gham.charts;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Gives a class of tests a browser and a site, and fails any test whose page logs an error or asks another site. */
abstract class InBrowser {

    @TempDir
    static Path folder;

    static Browser browser;
    static Site site;

    @BeforeAll
    static void start() throws IOException {
        browser = null;
        browser = Browser.start(folder);
        site = new Site();
    }

    @AfterEach
    void thePageWasQuiet() throws IOException {
        browser.run("localStorage.clear()");
        browser.resize(1280);
        browser.assertQuiet();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            site.close();
        }
    }
}
