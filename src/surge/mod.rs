//! Water hammer after a pump trip or a valve closure.
