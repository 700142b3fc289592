// Loaded before a JavaScript program. Node queues what a full pipe does not take, and process.exit drops that queue.
// Blocking writes make stdout and stderr behave as files do. Making a stream takes time, so it waits for its first use.
"use strict";

for (const name of ["stdout", "stderr"]) {
    const property = Object.getOwnPropertyDescriptor(process, name);
    let stream = null;
    const get = () => {
        if (stream === null) {
            stream = property.get.call(process);
            if (stream._handle && stream._handle.setBlocking) stream._handle.setBlocking(true);
        }
        return stream;
    };
    Object.defineProperty(process, name, { ...property, get });
}
