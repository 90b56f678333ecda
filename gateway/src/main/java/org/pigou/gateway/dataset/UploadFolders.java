package org.pigou.gateway.dataset;

import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;

/** The temporary folders in which uploads are read. Each is named for its gateway's process, which may be killed. */
@Singleton
class UploadFolders {
    private static final String PREFIX = "pigou-upload-";
    private static final Pattern NAME = Pattern.compile(PREFIX + "(\\d{1,18})-.*");

    static Path create() throws IOException {
        return Files.createTempDirectory(PREFIX + ProcessHandle.current().pid() + "-");
    }

    /** Deletes the folders that a killed gateway left. In a container, this one may have the same process id. */
    void clearLeftovers(@Observes StartupEvent event) {
        for (File folder :
                Objects.requireNonNullElse(FileUtils.getTempDirectory().listFiles(), new File[0])) {
            Matcher name = NAME.matcher(folder.getName());
            if (name.matches()
                    && ProcessHandle.of(Long.parseLong(name.group(1)))
                            .filter(process -> !process.equals(ProcessHandle.current()))
                            .isEmpty()) {
                deleteIfOwn(folder.toPath());
            }
        }
    }

    private static void deleteIfOwn(Path folder) {
        try {
            Path own = Files.createTempFile("pigou", ".tmp");
            UserPrincipal self = Files.getOwner(own);
            Files.delete(own);
            // The temporary folder may be shared, so no link is followed.
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    && Files.getOwner(folder).equals(self)) {
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException e) {
            Log.warnf("%s could not be deleted: %s", folder, e.toString());
        }
    }
}
