// A module that fails while it loads.
throw new Error('This module fails on purpose.');
