package org.commonwatt.market.core.auction;

import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;

/**
 * Energy that a meter will draw or feed in, and the worst price at which it would rather trade with a neighbour. What finds no neighbour goes to the member's supplier.
 *
 * @param optional for demand that exists only if a neighbour meets it, and otherwise lapses
 */
public record Order(String id, String meterId, Side side, Energy energy, Price price, boolean optional) {

    /** No caller's id can hold a slash. */
    private static final String STANDING = "standing/";

    public Order(String id, String meterId, Side side, Energy energy, Price price) {
        this(id, meterId, side, energy, price, false);
    }

    /** Of the only order that a meter's strategy placed. Where it placed several, their numbers follow. */
    public static String standingId(String meterId) {
        return STANDING + meterId;
    }

    /** Whether its id is its meter's {@link #standingId}. */
    public boolean isSoleStanding() {
        return id.length() == STANDING.length() + meterId.length() && id.startsWith(STANDING) && id.endsWith(meterId);
    }

    /** In milliwatt-hours, import positive. */
    public long signedEnergy() {
        return side == Side.BUY ? energy.milliwattHours() : -energy.milliwattHours();
    }

    public Order withEnergy(Energy other) {
        return new Order(id, meterId, side, other, price, optional);
    }
}
