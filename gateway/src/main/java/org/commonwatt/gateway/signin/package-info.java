/** How people sign in: accounts, passwords, OpenID Connect and the browser's session. */
@NullMarked
package org.commonwatt.gateway.signin;

import org.jspecify.annotations.NullMarked;
