/** Opens uploads however they were packed, encoded and saved. Every file reader in the product starts here. */
@NullMarked
package org.commonwatt.files;

import org.jspecify.annotations.NullMarked;
