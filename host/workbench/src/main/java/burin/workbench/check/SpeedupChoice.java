package burin.workbench.check;

/**
 * The speedups that the user has switched on, besides merging.
 *
 * @param ceilingMmPerMin up to which evening the load may raise a feed, or 0
 */
public record SpeedupChoice(boolean ordersHoles, boolean skipsAir, boolean evensTheLoad, double ceilingMmPerMin) {
    public static final SpeedupChoice NONE = new SpeedupChoice(false, false, false, 0);

    public boolean any() {
        return ordersHoles || skipsAir || evensTheLoad;
    }
}
