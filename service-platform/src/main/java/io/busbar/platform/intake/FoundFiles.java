package io.busbar.platform.intake;

import java.nio.file.Path;
import java.util.List;

/**
 * What lies under some paths.
 *
 * @param files in import order: by kind, then by name
 * @param skipped what folders and archives hold that is no input of Busbar's
 */
public record FoundFiles(List<InputFile> files, List<Skipped> skipped) {
    public record Skipped(String name, String reason) {}

    /**
     * Walks folders and opens gzip and zip files. Only the top of each file is read.
     *
     * @throws Refusal for a path that is not there, a file named outright that is not recognised, or any file that is
     *     plainly of one of our kinds but has a column missing or misspelt
     */
    public static FoundFiles under(List<Path> paths, ReadOptions options) {
        FileSearch search = new FileSearch(options);
        paths.forEach(path -> search.named(path.toString(), path));
        return search.result();
    }

    /** The same for an upload, which is kept under another name than its own. */
    public static FoundFiles in(String name, Path content, ReadOptions options) {
        FileSearch search = new FileSearch(options);
        search.named(name, content);
        return search.result();
    }
}
