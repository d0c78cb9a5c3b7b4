/** What the adapters share. It is no API, and public only because they lie in other libraries' packages. */
package dev.lanewise.netlib.internal;
