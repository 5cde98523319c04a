/**
 * Models as XMI, for other EMF tools. To be read, an XMI file is spelt out as source text and checked like any other,
 * so that one checker serves both; every location then leads back to the XML element that the text came from.
 */
@NullMarked
package dev.ortho.language.xmi;

import org.jspecify.annotations.NullMarked;
