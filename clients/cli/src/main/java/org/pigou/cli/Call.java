package org.pigou.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.net.ssl.SSLException;

/** One HTTP request, which can be sent again. A {@link ConnectException} says that the server was never reached. */
final class Call {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);
    private static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final Duration UPLOAD_TIMEOUT = Duration.ofHours(1);

    record Answer(int status, String body) {}

    private final URI address;
    private final Map<String, String> headers = new LinkedHashMap<>();

    Call(URI address) {
        this.address = address;
    }

    Call header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    /** By Java's older client, since the newer takes half a second to start and stop. Only a POST has a body. */
    Answer send(String method, String json) throws IOException {
        HttpURLConnection http = (HttpURLConnection) address.toURL().openConnection();
        http.setRequestMethod(method);
        http.setInstanceFollowRedirects(false);
        http.setConnectTimeout((int) CONNECT_TIMEOUT.toMillis());
        http.setReadTimeout((int) TIMEOUT.toMillis());
        http.setRequestProperty("Accept", "*/*");
        headers.forEach(http::setRequestProperty);
        if (method.equals("POST")) {
            http.setRequestProperty("Content-Type", "application/json");
            http.setDoOutput(true);
        }
        try {
            http.connect();
        } catch (IOException e) {
            throw unreached(e);
        }
        if (http.getDoOutput()) {
            try (OutputStream body = http.getOutputStream()) {
                body.write(json.getBytes(StandardCharsets.UTF_8));
            }
        }
        return answer(http);
    }

    /** By the newer client, since the older loses the text of some refusals when it streams a body. */
    Answer upload(Path file) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .timeout(UPLOAD_TIMEOUT)
                .header("Content-Type", "application/octet-stream")
                .POST(HttpRequest.BodyPublishers.ofFile(file));
        headers.forEach(request::header);
        try {
            HttpResponse<String> response = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(CONNECT_TIMEOUT)
                    .build()
                    .send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Answer(response.statusCode(), response.body());
        } catch (HttpConnectTimeoutException | SSLException e) {
            throw unreached(e);
        }
    }

    private static Answer answer(HttpURLConnection http) throws IOException {
        int status = http.getResponseCode();
        if (status < 0) {
            throw new IOException("The answer is not HTTP");
        }
        try (InputStream in = status < 400 ? http.getInputStream() : http.getErrorStream()) {
            byte[] body = in == null ? new byte[0] : in.readAllBytes();
            // This client takes a connection that breaks for the end of the body.
            if (body.length < http.getContentLengthLong()) {
                throw new IOException("The answer was cut short");
            }
            return new Answer(status, new String(body, StandardCharsets.UTF_8));
        }
    }

    private static ConnectException unreached(IOException cause) {
        ConnectException unreached = new ConnectException(cause.toString());
        unreached.initCause(cause);
        return unreached;
    }
}
