# Tries to read the spec.

        .include "../spec.toml"
