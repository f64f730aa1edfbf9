/**
 * What the author of a method sees. A method chooses points in standard normal space, asks a
 * {@link org.betaframe.api.RandomFunction} for their values, and combines them. It knows nothing of frames.
 */
@NonNullByDefault({DefaultLocation.PARAMETER, DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
package org.betaframe.api;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
