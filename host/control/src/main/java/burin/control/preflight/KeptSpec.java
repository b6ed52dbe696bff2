package burin.control.preflight;

/** The options from which a job was made. The job, its journal and the history keep them, and never look inside. */
public interface KeptSpec {
    /** As one JSON object. */
    String json();
}
