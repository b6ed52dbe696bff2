package burin.gcode.text;

/** Something that Burin will not or cannot do, with the reason in words for the user. */
public class Refusal extends Exception {
    private final transient Message reason;

    public Refusal(Message reason) {
        this.reason = reason;
    }

    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.toString();
    }
}
