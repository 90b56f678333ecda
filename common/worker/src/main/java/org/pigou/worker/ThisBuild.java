package org.pigou.worker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.pigou.messages.Update;

/** The version and commit that the build wrote down. A build outside a git checkout has no commit. */
final class ThisBuild {
    static final Update.Build INFO = new Update.Build(
            requireNonNull(read("pigou-version.properties").getProperty("version")),
            read("pigou-commit.properties").getProperty("git.commit.id"));

    private ThisBuild() {}

    private static Properties read(String resource) {
        Properties properties = new Properties();
        try (InputStream in = ThisBuild.class.getResourceAsStream("/" + resource)) {
            if (in != null) {
                properties.load(in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }
}
