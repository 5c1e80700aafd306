package org.gham.solar.fusion;

import java.util.Collection;

/**
 * All that the stations share, from which any site among them is estimated.
 *
 * @param prior what is believed until the stations show otherwise
 */
public record StationNetwork(Collection<Offer> offers, StationYears years, Covariance prior) {

    public StationNetwork(Collection<Offer> offers, StationYears years) {
        this(offers, years, Covariance.PRIOR);
    }

    /** FUSED at a station, or at a place by {@link Offer#ofPlace}. */
    public Fusion at(Offer site) {
        return at(Neighbourhood.of(site, offers));
    }

    public Fusion at(Neighbourhood site) {
        return new Fusion(site, Learned.of(site, years, prior), years);
    }
}
