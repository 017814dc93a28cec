/** What tests of a service and of the whole share: a database, a clock, a client of the API and small inputs. */
@NullMarked
package org.commonwatt.testing;

import org.jspecify.annotations.NullMarked;
