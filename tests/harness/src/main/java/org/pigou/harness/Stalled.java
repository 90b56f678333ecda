package org.pigou.harness;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Requests that are begun and then neither finished nor read, until this is closed. */
public final class Stalled implements AutoCloseable {
    private final List<Socket> sockets = new ArrayList<>();

    /** Opens so many, such as "POST /v1/datasets", each with these headers besides the client's key. */
    public Stalled(Api client, int count, String request, String... headers) throws IOException {
        String head = Stream.of(
                        Stream.of(request + " HTTP/1.1", "Host: localhost"),
                        client.authorization().map(value -> "Authorization: " + value).stream(),
                        Stream.of(headers))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\r\n", "", "\r\n\r\n"));
        for (int i = 0; i < count; i++) {
            Socket socket = new Socket(
                    InetAddress.getLoopbackAddress(), URI.create(client.url()).getPort());
            sockets.add(socket);
            socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Waits up to a minute for the status of each answer. */
    public List<Integer> statuses() throws IOException {
        List<Integer> statuses = new ArrayList<>();
        for (Socket socket : sockets) {
            socket.setSoTimeout(60_000);
            String start =
                    new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), StandardCharsets.UTF_8);
            statuses.add(Integer.parseInt(start.substring("HTTP/1.1 ".length())));
        }
        return statuses;
    }

    @Override
    public void close() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
