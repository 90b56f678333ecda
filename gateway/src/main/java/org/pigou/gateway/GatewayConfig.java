package org.pigou.gateway;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;
import org.pigou.messages.SharedConfig;

/**
 * The gateway's settings. A method such as {@code mostQueued} is the property {@code pigou.most-queued} and the
 * environment variable {@code PIGOU_MOST_QUEUED}. An optional setting that is empty counts as not given.
 */
@ConfigMapping(prefix = "pigou")
public interface GatewayConfig extends SharedConfig {

    // Access

    /** The users' keys, as name:secret, separated by commas. */
    Optional<String> apiKeys();

    /** The URL of an OpenID Connect provider whose tokens are accepted. */
    Optional<String> oidcIssuer();

    /** The audience that a token must name. Required with an issuer. */
    Optional<String> oidcAudience();

    /** The web page's client id at the provider. Without it, the page asks for a key instead of signing in. */
    Optional<String> oidcClientId();

    /** The secret of that client, if the provider requires one. */
    Optional<String> oidcClientSecret();

    /** The scope that the web page asks the provider for. */
    @WithDefault("openid")
    String oidcScope();

    // Requests and runs

    /** The most bytes in the JSON that submits a run: 1 MiB. */
    @WithDefault("1048576")
    int largestRequest();

    /** The bytes of heap for users' requests in progress, of which one user may have half. If not given, a third of the heap. */
    Optional<Long> requestMemory();

    /** The longest that one request may wait for a run to end. */
    @WithDefault("PT10M")
    Duration longestWait();

    /** The most unfinished runs that one user may have. */
    @WithDefault("10000")
    int mostQueued();

    /** How often a job's worker may die before its run fails. */
    @WithDefault("4")
    int mostAttempts();

    // Datasets

    /** The most bytes in an uploaded file: 1 GiB. */
    @WithDefault("1073741824")
    long largestUpload();

    /** The most bytes that a compressed file may unpack to: 4 GiB. */
    @WithDefault("4294967296")
    long largestUnpacked();

    /** The most columns in an uploaded table. */
    @WithDefault("20000")
    int mostColumns();

    /** The most cells in an uploaded table. */
    @WithDefault("500000000")
    long mostCells();

    /** The most bytes of uploaded files that one user may keep: 100 GiB. */
    @WithDefault("107374182400")
    long datasetQuota();

    // Retention

    /** How long a run is kept after it ends, at least an hour. If not given, for ever. */
    Optional<Duration> keepRuns();

    /** How long a dataset is kept after it is stored, at least an hour. If not given, for ever. */
    Optional<Duration> keepDatasets();
}
