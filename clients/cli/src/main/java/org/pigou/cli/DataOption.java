package org.pigou.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pigou.stack.DataFolder;
import org.pigou.stack.LocalStack;
import picocli.CommandLine.Option;

/** Names the local stack. */
class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The local stack's data folder. Default: PIGOU_DATA, else your application data folder.")
    @Nullable
    Path folder;

    DataFolder data() {
        return folder == null ? DataFolder.usual() : new DataFolder(folder);
    }

    LocalStack stack() {
        return new LocalStack(data(), Terminal::note);
    }
}
