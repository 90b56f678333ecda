package org.pigou.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pigou.stack.DataFolder;
import org.pigou.stack.LocalStack;
import picocli.CommandLine.Option;

/** The --data option, which identifies a local stack by its data folder. */
class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The local stack's data folder. Default: PIGOU_DATA, else your application data folder.")
    @Nullable
    Path folder;

    DataFolder data() {
        return folder == null ? DataFolder.defaultLocation() : new DataFolder(folder);
    }

    LocalStack stack() {
        return new LocalStack(data(), Terminal::note);
    }
}
