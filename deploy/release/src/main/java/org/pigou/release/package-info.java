/** The steps of the build that finish an installation and pack it. None of this is shipped. */
package org.pigou.release;
