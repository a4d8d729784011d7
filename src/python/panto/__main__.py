"""`python -m panto` is the `panto` command."""

from _panto_command import main

if __name__ == "__main__":
    main()
