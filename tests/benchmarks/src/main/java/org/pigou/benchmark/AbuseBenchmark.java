package org.pigou.benchmark;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.pigou.harness.Api;
import org.pigou.harness.TrialStack;

/** Times health checks and one user's small work, while another user does each of the {@link Abuses}. */
final class AbuseBenchmark {
    private static final int MOST_HEALTH_MILLISECONDS = 1000;

    private final Api modest;
    private final AtomicInteger files = new AtomicInteger();

    private AbuseBenchmark(Api modest) {
        this.modest = modest;
    }

    static void measure(Sheet sheet) throws Exception {
        // An identity provider that never answers, so that the sign-in route is open.
        try (ServerSocket provider = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                TrialStack stack = Team.stack()
                        .with("PIGOU_DATASET_QUOTA", String.valueOf(Abuses.QUOTA_BYTES))
                        .with("PIGOU_OIDC_ISSUER", "http://127.0.0.1:" + provider.getLocalPort())
                        .with("PIGOU_OIDC_AUDIENCE", "pigou")
                        .with("PIGOU_OIDC_CLIENT_ID", "page")) {
            ProcessHandle gateway = stack.up().process("gateway");
            AbuseBenchmark benchmark = new AbuseBenchmark(Team.modestUser(stack));
            double idle = Sheet.warmMedian(20, () -> Sheet.milliseconds(benchmark::smallWork));
            for (Map.Entry<String, Abuses.Abuse> abuse : new Abuses(stack).all().entrySet()) {
                List<Double> slowest = benchmark.slowestDuring(abuse.getValue());
                if (!gateway.isAlive()) {
                    throw new IllegalStateException("The gateway died of: " + abuse.getKey());
                }
                sheet.row(
                        abuse.getKey() + ": the slowest health check", slowest.get(0), "ms", MOST_HEALTH_MILLISECONDS);
                sheet.row("The other user's slowest work", slowest.get(1), "ms", "Its median when idle", idle);
            }
        }
    }

    private List<Double> slowestDuring(Abuses.Abuse abuse) throws Exception {
        FutureTask<Boolean> abusing = new FutureTask<>(() -> {
            abuse.commit();
            return true;
        });
        new Thread(abusing).start();
        List<Runnable> probes = List.of(() -> modest.get("/q/health"), this::smallWork);
        List<Double> slowest = AtOnce.call(probes.size(), probe -> {
            double most = 0;
            do {
                most = Math.max(most, Sheet.milliseconds(probes.get(probe)));
                Thread.sleep(100);
            } while (!abusing.isDone());
            return most;
        });
        abusing.get();
        return slowest;
    }

    /** Uploads a new file, has a worker fetch it for a regression, and lists runs. Any refusal ends the benchmark. */
    private void smallWork() {
        String dataset = modest.json(modest.request("/v1/datasets")
                        .POST(HttpRequest.BodyPublishers.ofString("x,y\n1,2\n2,5\n3,4\n4," + files.incrementAndGet())))
                .path("id")
                .asText();
        modest.result(Map.of("model", "regression", "parameters", Map.of("dataset", dataset, "formula", "y ~ x")));
        modest.get("/v1/runs?limit=5");
    }
}
