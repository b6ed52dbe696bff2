package burin.control.preflight;

/**
 * The rewrites of a translated job, in the order in which they are made. Each one's lines are judged again by GRBL's rules and
 * against the travel, and a job with an error goes no further.
 */
public enum Stage {
    /** First, since the map is of the flat work, and its pieces may then be merged. */
    LEVEL,
    MERGE,
    WRAP,
    /** Before the air is skipped, since what is air depends on the order of the cuts. */
    ORDER_HOLES,
    SKIP_AIR,
    /** Last, since the load depends on all the others. */
    EVEN_LOAD
}
