# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""What happens to a frame between the stored colours and the output, with a file for each stage."""
