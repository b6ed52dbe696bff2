package burin.workbench.program;

import burin.control.preflight.Job;
import burin.gcode.Source;
import burin.workbench.check.JobSpec;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The open program as of one moment.
 *
 * @param source with what has been typed since it was saved
 * @param file empty for a sample or a new program
 * @param opened goes up each time that another text is opened
 * @param spec without the cures that the profile remembers
 */
public record ProgramState(
        Optional<Source> source,
        Optional<Path> file,
        String name,
        boolean isEdited,
        boolean isLoading,
        boolean isChangedOnDisk,
        int opened,
        JobSpec spec) {
    public boolean isThatOf(Job job) {
        return source.equals(Optional.of(job.source()));
    }
}
