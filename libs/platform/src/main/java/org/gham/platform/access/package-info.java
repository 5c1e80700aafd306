/** Who may call which route: tokens, roles, the dashboard's sessions and OpenID Connect. */
@NullMarked
package org.gham.platform.access;

import org.jspecify.annotations.NullMarked;
