#ifndef PANTO_EXPORT_H
#define PANTO_EXPORT_H

/* Marks what the shared library exports; everything else is hidden. */
#define PANTO_API __attribute__((visibility("default")))

#endif
