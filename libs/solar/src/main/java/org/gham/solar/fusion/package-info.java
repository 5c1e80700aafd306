/**
 * FUSED: a station's radiation from its own readings, its neighbours' and a satellite's, by cokriging of clearness
 * (radiation over PotRad). docs/models.md gives the method.
 *
 * <p>Each station makes its {@link org.gham.solar.fusion.StationYear}s and an {@link org.gham.solar.fusion.Offer}.
 * From the offers around it follows its {@link org.gham.solar.fusion.Neighbourhood}, from their early months what it
 * has {@link org.gham.solar.fusion.Learned}, and from those its {@link org.gham.solar.fusion.Fusion}.
 */
@Internal
@NullMarked
package org.gham.solar.fusion;

import org.gham.solar.Internal;
import org.jspecify.annotations.NullMarked;
