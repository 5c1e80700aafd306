package org.gham.cli.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.gham.cli.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadCommandTest {

    @Test
    void sendsTheHintsAndThePlaceAsQueryParameters(@TempDir Path folder) throws IOException {
        List<String> requests = new CopyOnWriteArrayList<>();
        byte[] answer = "{\"settled\": true, \"tables\": [], \"problems\": []}".getBytes(UTF_8);
        HttpServer standIn = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        standIn.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().toString());
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(200, answer.length);
            exchange.getResponseBody().write(answer);
            exchange.close();
        });
        standIn.start();
        Path file = Files.writeString(folder.resolve("a.csv"), "");
        try {
            Ran.gham(
                    "load",
                    file.toString(),
                    "--data=" + folder,
                    "--port=" + standIn.getAddress().getPort(),
                    "--station=1307",
                    "--latitude=-26.5",
                    "--longitude=87",
                    "--elevation=1192",
                    "--time-zone=+05:45",
                    "--column=gsr=A & B",
                    "--column=tmax=2");
        } finally {
            standIn.stop(0);
        }

        assertThat(requests)
                .contains("/api/v1/stations/1307/observations?latitude=-26.5&longitude=87&elevation=1192"
                        + "&time-zone=%2B05%3A45&column=gsr%3DA+%26+B&column=tmax%3D2");
    }
}
