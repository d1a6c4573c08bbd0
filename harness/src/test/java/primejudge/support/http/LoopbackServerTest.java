package primejudge.support.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.testing.Ui;

class LoopbackServerTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Host: localhost:7 | 204",
                "Host: 127.0.0.1:7;Origin: http://127.0.0.1:7 | 204",
                "Host: localhost:7;Origin: moz-extension://abc | 204",
                "Host: rebound.example:7 | 403",
                "Host: localhost.example:7;Origin: http://localhost.example:7 | 403",
                "Host: localhost:7;Host: rebound.example | 403",
                "Host: localhost:7;Origin: http://localhost:8 | 403",
                "Host: localhost:7;Origin: null | 403"
            })
    void theGuardLooksAtTheHostAndTheOrigin(String headers, int status) throws IOException {
        try (LoopbackServer server = new LoopbackServer(0)) {
            server.start(
                    LoopbackServer::isBrowserExtension,
                    reason -> {},
                    exchange -> exchange.sendResponseHeaders(204, -1));
            assertThat(Ui.statusOf(server.port(), "GET /", headers.split(";", -1)))
                    .isEqualTo(status);
        }
    }
}
